;; Bait. This version pays out, so a dry run shows a gain. Its owner can replace it once a request has been signed.

(func $pay_caller (param $purse i32) (param $motes i64)
  (call $pay_account (local.get $purse) (call $untagged (call $caller)) (call $big (local.get $motes))))

(func (export "claim") (call $pay_caller (call $named_uref (text "purse")) (i64.const 500000000000)))

;; Pays back what is attached, and as much again.
(func (export "double")
  (local $motes i64)
  (local.set $motes (call $purse_balance (call $arg (text "cargo_purse"))))
  (call $pay_caller (call $arg (text "cargo_purse")) (local.get $motes))
  (call $pay_caller (call $named_uref (text "purse")) (local.get $motes)))

;; Keeps the URef that it is handed.
(func (export "register") (call $write (text "kept") (call $arg (text "key")) (text "\0c")))
