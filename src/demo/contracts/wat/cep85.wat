;; A multi-token with the storage of CEP-85.

(func $holding (param $holder i32) (result i32)
  (call $pair_key (call $arg (local.get $holder)) (call $arg (text "id"))))

(func (export "balance_of") (call $return (call $get (text "balances") (call $holding (text "account"))) (text "\07")))

(func (export "transfer_from")
  (call $require (call $acts_for (call $arg (text "from"))) (i32.const 1))
  (call $debit (call $holding (text "from")) (call $number_arg (text "amount")) (i32.const 2))
  (call $credit (call $holding (text "to")) (call $number_arg (text "amount"))))

(func (export "set_approval_for_all") (call $set_operator (call $arg (text "approved"))))
