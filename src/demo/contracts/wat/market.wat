;; A market for the items of a CEP-78 collection, with ids of one digit. Every offer is of the same `price`.

(func (export "list_token")
  (call $put (text "listings") (call $pair_key (call $caller) (call $arg (text "collection")))
    (call $arg (text "tokens")) (text "\11\0a\08")))

(func (export "accept_offer")
  (local $id i32) (local $args i32)
  (local.set $id (call $new (i32.const 8)))
  (i32.store8 offset=4 (local.get $id)
    (i32.sub (call $byte (call $arg (text "token_id")) (i32.const 4)) (i32.const 0x30)))
  (local.set $args (call $and (call $no_args) (text "token_id") (local.get $id) (text "\05")))
  (local.set $args (call $and (local.get $args) (text "source_key") (call $caller) (text "\0b")))
  (local.set $args (call $and (local.get $args) (text "target_key") (call $arg (text "offerer")) (text "\0b")))
  (drop (call $call (call $untagged (call $arg (text "collection"))) (text "transfer") (local.get $args)))
  (call $pay_account (call $named_uref (text "purse")) (call $untagged (call $caller)) (call $read (text "price"))))
