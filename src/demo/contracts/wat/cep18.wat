;; A fungible token, with the storage and the error numbers of CEP-18.

(func $move (param $from i32) (param $to i32) (param $amount i64)
  (call $require (i32.eqz (call $equal (local.get $from) (local.get $to))) (i32.const 60017))
  (call $debit (call $base64 (local.get $from)) (local.get $amount) (i32.const 60001))
  (call $credit (call $base64 (local.get $to)) (local.get $amount)))

(func $change_supply (param $by i64)
  (call $write (text "total_supply")
    (call $big (i64.add (call $number (call $read (text "total_supply"))) (local.get $by))) (text "\07")))

(func (export "name") (call $return (call $read (text "name")) (text "\0a")))
(func (export "symbol") (call $return (call $read (text "symbol")) (text "\0a")))
(func (export "decimals") (call $return (call $read (text "decimals")) (text "\03")))
(func (export "total_supply") (call $return (call $read (text "total_supply")) (text "\07")))

(func (export "balance_of")
  (call $return (call $get (text "balances") (call $base64 (call $arg (text "address")))) (text "\07")))

(func (export "allowance")
  (call $return
    (call $get (text "allowances") (call $pair_key (call $arg (text "owner")) (call $arg (text "spender"))))
    (text "\07")))

(func (export "approve")
  (call $put (text "allowances") (call $pair_key (call $caller) (call $arg (text "spender")))
    (call $arg (text "amount")) (text "\07")))

(func (export "transfer")
  (call $move (call $caller) (call $arg (text "recipient")) (call $number_arg (text "amount"))))

(func (export "transfer_from")
  (local $owner i32) (local $key i32) (local $amount i64) (local $allowed i64)
  (local.set $owner (call $arg (text "owner")))
  (local.set $amount (call $number_arg (text "amount")))
  (local.set $key (call $pair_key (local.get $owner) (call $caller)))
  (local.set $allowed (call $number (call $get (text "allowances") (local.get $key))))
  (call $require (i64.le_u (local.get $amount) (local.get $allowed)) (i32.const 60002))
  ;; An allowance beyond an i64 is never used up.
  (if (i64.ne (local.get $allowed) (i64.const -1))
    (then
      (call $put (text "allowances") (local.get $key)
        (call $big (i64.sub (local.get $allowed) (local.get $amount))) (text "\07"))))
  (call $move (local.get $owner) (call $arg (text "recipient")) (local.get $amount)))

(func (export "burn")
  (local $amount i64)
  (local.set $amount (call $number_arg (text "amount")))
  (call $require (call $equal (call $arg (text "owner")) (call $caller)) (i32.const 60018))
  (call $debit (call $base64 (call $caller)) (local.get $amount) (i32.const 60001))
  (call $change_supply (i64.sub (i64.const 0) (local.get $amount))))
