;; A collection with the storage of CEP-47.

(func (export "owner_of")
  (call $return (call $get (text "owners") (call $decimal (call $number_arg (text "token_id")))) (text "\0d\0b")))

(func (export "transfer")
  (local $ids i32) (local $id i32)
  (local.set $ids (call $from (call $arg (text "token_ids")) (i32.const 4)))
  (loop $next
    (if (call $size (local.get $ids))
      (then
        (local.set $id (call $decimal (call $number (local.get $ids))))
        (call $require (call $equal (call $get (text "owners") (local.get $id)) (call $some (call $caller))) (i32.const 1))
        (call $put (text "owners") (local.get $id) (call $some (call $arg (text "recipient"))) (text "\0d\0b"))
        (local.set $ids (call $from (local.get $ids) (i32.add (call $byte (local.get $ids) (i32.const 0)) (i32.const 1))))
        (br $next)))))
