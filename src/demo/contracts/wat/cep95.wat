;; A collection with the storage of CEP-95.

(func $id (result i32) (call $base64 (call $arg (text "token_id"))))

(func (export "owner_of")
  (local $owner i32)
  (if (i32.gt_u (call $size (local.tee $owner (call $get (text "owners") (call $id)))) (i32.const 1))
    (then (local.set $owner (call $some (local.get $owner)))))
  (call $return (local.get $owner) (text "\0d\0b")))

(func (export "revoke_approval") (call $revoke_item (text "owners") (text "approvals") (call $id)))

(func (export "transfer_from")
  (call $move_item (text "owners") (text "approvals") (call $id) (call $arg (text "from")) (call $arg (text "to"))))

(func (export "approve") (call $approve_item (text "owners") (text "approvals") (call $id)))
(func (export "approve_for_all") (call $set_operator (text "\01")))
(func (export "revoke_approval_for_all") (call $set_operator (text "\00")))
