;; A collection with the storage of CEP-78, and numbers for ids.

(func $id (result i32) (call $decimal (i64.load offset=4 (call $arg (text "token_id")))))

(func (export "owner_of")
  (local $owner i32)
  (call $require (i32.gt_u (call $size (local.tee $owner (call $get (text "token_owners") (call $id)))) (i32.const 1))
    (i32.const 28))
  (call $return (local.get $owner) (text "\0b")))

(func (export "transfer")
  (call $move_item (text "token_owners") (text "approved") (call $id)
    (call $arg (text "source_key")) (call $arg (text "target_key"))))

(func (export "approve") (call $approve_item (text "token_owners") (text "approved") (call $id)))
(func (export "revoke") (call $revoke_item (text "token_owners") (text "approved") (call $id)))
(func (export "set_approval_for_all") (call $set_operator (call $arg (text "approve_all"))))
