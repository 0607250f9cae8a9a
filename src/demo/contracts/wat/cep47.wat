;; A collection with the storage of CEP-47.

(func (export "owner_of")
  (call $return (call $get (text "owners") (call $decimal (call $number_arg (text "token_id")))) (text "\0d\0b")))

(func $approval_key (param $owner i32) (param $id i32) (result i32)
  (call $pair_key (local.get $owner) (call $with_length (local.get $id))))

;; Gives each item in `token_ids` this owner and this approval. Only its present owner or its approved spender may.
(func $change_items (param $owner i32) (param $new_owner i32) (param $approved i32)
  (local $ids i32) (local $id i32) (local $key i32) (local $present i32)
  (local.set $ids (call $from (call $arg (text "token_ids")) (i32.const 4)))
  (loop $next
    (if (call $size (local.get $ids))
      (then
        (local.set $id (call $decimal (call $number (local.get $ids))))
        (local.set $key (call $approval_key (local.get $owner) (local.get $id)))
        (local.set $present (call $get (text "allowances") (local.get $key)))
        (call $require (call $equal (call $get (text "owners") (local.get $id)) (call $some (local.get $owner))) (i32.const 1))
        (if (i32.eqz (call $equal (local.get $owner) (call $caller)))
          (then (call $require (call $equal (local.get $present) (call $some (call $caller))) (i32.const 1))))
        (if (i32.eqz (call $equal (local.get $present) (local.get $approved)))
          (then (call $put (text "allowances") (local.get $key) (local.get $approved) (text "\0d\0b"))))
        (if (i32.eqz (call $equal (local.get $owner) (local.get $new_owner)))
          (then (call $put (text "owners") (local.get $id) (call $some (local.get $new_owner)) (text "\0d\0b"))))
        (local.set $ids (call $from (local.get $ids) (i32.add (call $byte (local.get $ids) (i32.const 0)) (i32.const 1))))
        (br $next)))))

(func (export "transfer") (call $change_items (call $caller) (call $arg (text "recipient")) (text "\00")))
(func (export "transfer_from") (call $change_items (call $arg (text "sender")) (call $arg (text "recipient")) (text "\00")))
(func (export "approve") (call $change_items (call $caller) (call $caller) (call $some (call $arg (text "spender")))))
(func (export "revoke") (call $change_items (call $caller) (call $caller) (text "\00")))
