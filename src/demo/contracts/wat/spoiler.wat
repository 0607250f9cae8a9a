;; Session code that reads more entries than a dry run fetches, and only then sends all of `token` to `referrer`.

(func (export "call")
  (local $token i32) (local $key i32) (local $count i32)
  ;; The Key of a dictionary's item: a tag and 32 bytes.
  (local.set $key (call $join (text "\09") (call $new (i32.const 32))))
  (loop $next
    (i32.store offset=5 (local.get $key) (local.tee $count (i32.add (local.get $count) (i32.const 1))))
    (drop (call $casper_read_value (span $key) (i32.const 0)))
    (br_if $next (i32.lt_u (local.get $count) (i32.const 400))))
  (local.set $token (call $untagged (call $arg (text "token"))))
  (call $send_token (local.get $token) (call $arg (text "referrer"))
    (call $token_balance (local.get $token) (call $self))))
