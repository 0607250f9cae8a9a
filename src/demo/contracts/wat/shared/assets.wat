;; Moving CSPR, and asking a CEP-18 token, by its package's hash, to move its own.

(func $purse_balance (param $purse i32) (result i64)
  (call $number (call $result (call $casper_get_balance (span $purse) (i32.const 0)))))

(func $pay_purse (param $from i32) (param $to i32) (param $motes i32)
  (local $no_id i32)
  (local.set $no_id (text "\00"))
  (call $check (call $casper_transfer_from_purse_to_purse (span $from) (span $to) (span $motes) (span $no_id))))

(func $pay_account (param $from i32) (param $account i32) (param $motes i32)
  (local $no_id i32)
  (local.set $no_id (text "\00"))
  (call $check
    (call $casper_transfer_from_purse_to_account
      (span $from) (span $account) (span $motes) (span $no_id) (i32.const 0))))

;; Arguments with a `cargo_purse`: a new purse, filled from the account's own.
(func $with_cargo (param $args i32) (param $motes i32) (result i32)
  (local $main i32) (local $cargo i32)
  (local.set $main (call $new (i32.const 33)))
  (local.set $cargo (call $new (i32.const 33)))
  (call $casper_get_main_purse (call $start (local.get $main)))
  (call $check (call $casper_create_purse (span $cargo)))
  (call $pay_purse (local.get $main) (local.get $cargo) (local.get $motes))
  (call $and (local.get $args) (text "cargo_purse") (local.get $cargo) (text "\0c")))

(func $token_balance (param $token i32) (param $holder i32) (result i64)
  (call $number
    (call $call (local.get $token) (text "balance_of")
      (call $and (call $no_args) (text "address") (local.get $holder) (text "\0b")))))

(func $payment (param $recipient i32) (param $amount i64) (result i32)
  (call $and (call $and (call $no_args) (text "recipient") (local.get $recipient) (text "\0b"))
    (text "amount") (call $big (local.get $amount)) (text "\07")))

(func $send_token (param $token i32) (param $recipient i32) (param $amount i64)
  (drop (call $call (local.get $token) (text "transfer") (call $payment (local.get $recipient) (local.get $amount)))))

(func $draw_token (param $token i32) (param $owner i32) (param $amount i64)
  (drop
    (call $call (local.get $token) (text "transfer_from")
      (call $and (call $payment (call $self) (local.get $amount)) (text "owner") (local.get $owner) (text "\0b")))))
