;; Added to cep18.wat: a token for staked CSPR. Each is worth 1.25 CSPR, which unstaking puts in a queue.

(func (export "stake")
  (local $motes i64) (local $units i64)
  (local.set $motes (call $purse_balance (call $arg (text "cargo_purse"))))
  (local.set $units (i64.div_u (i64.mul (local.get $motes) (i64.const 4)) (i64.const 5)))
  (call $pay_purse (call $arg (text "cargo_purse")) (call $named_uref (text "purse")) (call $big (local.get $motes)))
  (call $credit (call $base64 (call $caller)) (local.get $units))
  (call $change_supply (local.get $units)))

(func (export "unstake")
  (local $units i64) (local $owed i32)
  (local.set $units (call $number_arg (text "scspr_amount")))
  (call $debit (call $base64 (call $caller)) (local.get $units) (i32.const 60001))
  (call $change_supply (i64.sub (i64.const 0) (local.get $units)))
  (local.set $owed (call $big (i64.div_u (i64.mul (local.get $units) (i64.const 5)) (i64.const 4))))
  (call $put (text "queue") (call $base64 (call $caller)) (local.get $owed) (text "\08"))
  (call $emit (text "Unstaked") (call $join (call $caller) (local.get $owed))))
