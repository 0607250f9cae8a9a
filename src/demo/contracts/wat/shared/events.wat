;; The Casper Event Standard. A sample's events are never kept, so each is filed as the first.

(func $emit (param $name i32) (param $fields i32)
  (call $put (text "__events") (text "0")
    (call $with_length (call $join (call $with_length (call $join (text "event_") (local.get $name))) (local.get $fields)))
    (text "\0e\03")))
