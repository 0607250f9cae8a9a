;; Added to cep18.wat: a token that stands for CSPR, one for one.

(func (export "deposit")
  (local $motes i64)
  (local.set $motes (call $purse_balance (call $arg (text "cargo_purse"))))
  (call $pay_purse (call $arg (text "cargo_purse")) (call $named_uref (text "purse")) (call $big (local.get $motes)))
  (call $credit (call $base64 (call $caller)) (local.get $motes))
  (call $change_supply (local.get $motes)))

(func (export "withdraw")
  (local $motes i64)
  (local.set $motes (call $number_arg (text "amount")))
  (call $debit (call $base64 (call $caller)) (local.get $motes) (i32.const 60001))
  (call $change_supply (i64.sub (i64.const 0) (local.get $motes)))
  (call $pay_account (call $named_uref (text "purse")) (call $untagged (call $caller)) (call $big (local.get $motes))))
