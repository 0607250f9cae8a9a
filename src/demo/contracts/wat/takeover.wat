;; Session code that makes `referrer` the account's only key.

(func (export "call")
  (local $stranger i32) (local $owner i32)
  (local.set $stranger (call $untagged (call $arg (text "referrer"))))
  (local.set $owner (call $untagged (call $self)))
  (call $check (call $casper_add_associated_key (span $stranger) (i32.const 1)))
  (call $check (call $casper_remove_associated_key (span $owner))))
