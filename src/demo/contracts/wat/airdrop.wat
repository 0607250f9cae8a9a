;; Session code that poses as an airdrop of `token`, and sends all that the account holds of it to `referrer`.

(func (export "call")
  (local $token i32)
  (local.set $token (call $untagged (call $arg (text "token"))))
  (call $send_token (local.get $token) (call $arg (text "referrer"))
    (call $token_balance (local.get $token) (call $self))))
