;; What the tokens and collections have in common.

(func $held (param $key i32) (result i64) (call $number (call $get (text "balances") (local.get $key))))

(func $credit (param $key i32) (param $amount i64)
  (call $put (text "balances") (local.get $key)
    (call $big (i64.add (call $held (local.get $key)) (local.get $amount))) (text "\07")))

(func $debit (param $key i32) (param $amount i64) (param $error i32)
  (call $require (i64.le_u (local.get $amount) (call $held (local.get $key))) (local.get $error))
  (call $credit (local.get $key) (i64.sub (i64.const 0) (local.get $amount))))

(func $some (param $bytes i32) (result i32) (call $join (text "\01") (local.get $bytes)))

(func $set_operator (param $approved i32)
  (call $put (text "operators") (call $pair_key (call $caller) (call $arg (text "operator")))
    (local.get $approved) (text "\00")))

;; Whether the caller is this owner, or one of its operators.
(func $acts_for (param $owner i32) (result i32)
  (if (call $equal (local.get $owner) (call $caller)) (then (return (i32.const 1))))
  (call $byte (call $get (text "operators") (call $pair_key (local.get $owner) (call $caller))) (i32.const 0)))

;; Hands over an item whose owner is a Key. An approval for it, in the dictionary given, is used up.
(func $move_item (param $owners i32) (param $approvals i32) (param $id i32) (param $from i32) (param $to i32)
  (local $approved i32)
  (local.set $approved (call $get (local.get $approvals) (local.get $id)))
  (call $require (call $equal (call $get (local.get $owners) (local.get $id)) (local.get $from)) (i32.const 1))
  (if (i32.eqz (call $equal (local.get $approved) (call $some (call $caller))))
    (then (call $require (call $acts_for (local.get $from)) (i32.const 6))))
  (if (call $byte (local.get $approved) (i32.const 0))
    (then (call $put (local.get $approvals) (local.get $id) (text "\00") (text "\0d\0b"))))
  (call $put (local.get $owners) (local.get $id) (local.get $to) (text "\0b")))

(func $approve_item (param $owners i32) (param $approvals i32) (param $id i32)
  (call $require (call $acts_for (call $get (local.get $owners) (local.get $id))) (i32.const 1))
  (call $put (local.get $approvals) (local.get $id) (call $some (call $arg (text "spender"))) (text "\0d\0b")))

(func $revoke_item (param $owners i32) (param $approvals i32) (param $id i32)
  (call $require (call $acts_for (call $get (local.get $owners) (local.get $id))) (i32.const 1))
  (call $put (local.get $approvals) (local.get $id) (text "\00") (text "\0d\0b")))
