;; A collection with the storage of CEP-78, and numbers for ids.

(func $id (result i32) (call $decimal (i64.load offset=4 (call $arg (text "token_id")))))

(func (export "transfer")
  (call $move_item (text "token_owners") (text "approved") (call $id)
    (call $arg (text "source_key")) (call $arg (text "target_key"))))

(func (export "approve") (call $approve_item (text "token_owners") (text "approved") (call $id)))
(func (export "set_approval_for_all") (call $set_operator (call $arg (text "approve_all"))))
