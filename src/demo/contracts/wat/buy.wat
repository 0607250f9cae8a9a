;; Session code that spends `amount` at an exchange, on the last token of `path`.

(func (export "call")
  (local $args i32)
  (local.set $args (call $and (call $no_args) (text "path") (call $arg (text "path")) (text "\0e\0b")))
  (local.set $args (call $and (local.get $args) (text "amount_out_min") (call $big (i64.const 1)) (text "\07")))
  (local.set $args (call $and (local.get $args) (text "to") (call $self) (text "\0b")))
  (local.set $args (call $and (local.get $args) (text "deadline") (text "\ff\ff\ff\ff\ff\ff\ff\ff") (text "\05")))
  (drop
    (call $call (call $untagged (call $arg (text "exchange"))) (text "swap_exact_cspr_for_tokens")
      (call $with_cargo (local.get $args) (call $arg (text "amount"))))))
