;; One pool holds every token and CSPR. A swap keeps the product of its two reserves, after a fee of 0.3%.
;; An asset is a token's package hash, or 0 for CSPR. Errors: 1 too late, 2 too little out, 3 too much in,
;; 4 more than the pool holds, 5 no path, 6 CSPR for a contract.

;; a × b ÷ c, bit by bit, since the product may not fit.
(func $scale (param $a i64) (param $b i64) (param $c i64) (result i64)
  (local $bits i32) (local $whole i64) (local $rest i64) (local $bit i64)
  (call $require (i64.lt_u (i64.or (local.get $b) (local.get $c)) (i64.const 0x4000000000000000)) (i32.const 4))
  (loop $next
    (local.set $bit (i64.and (local.tee $a (i64.rotl (local.get $a) (i64.const 1))) (i64.const 1)))
    (local.set $rest (i64.add (i64.shl (local.get $rest) (i64.const 1)) (i64.mul (local.get $bit) (local.get $b))))
    (local.set $whole
      (i64.add (i64.shl (local.get $whole) (i64.const 1)) (i64.div_u (local.get $rest) (local.get $c))))
    (local.set $rest (i64.rem_u (local.get $rest) (local.get $c)))
    (call $require (i64.lt_u (local.get $whole) (i64.const 0x4000000000000000)) (i32.const 4))
    (br_if $next (i32.lt_u (local.tee $bits (i32.add (local.get $bits) (i32.const 1))) (i32.const 64))))
  (local.get $whole))

(func $path (result i32)
  (local $path i32)
  (local.set $path (call $arg (text "path")))
  (call $require (i32.ge_u (call $size (local.get $path)) (i32.const 70)) (i32.const 5))
  (local.get $path))

(func $first (result i32) (call $slice (call $path) (i32.const 5) (i32.const 32)))

(func $last (result i32)
  (local $path i32)
  (call $from (local.tee $path (call $path)) (i32.sub (call $size (local.get $path)) (i32.const 32))))

(func $reserve (param $asset i32) (result i64)
  (local $amount i64)
  (local.set $amount
    (if (result i64) (local.get $asset)
      (then (call $token_balance (local.get $asset) (call $self)))
      (else (call $purse_balance (call $named_uref (text "purse"))))))
  (call $require (i64.ne (local.get $amount) (i64.const 0)) (i32.const 4))
  (local.get $amount))

(func $cargo (result i32) (call $arg (text "cargo_purse")))
(func $attached (result i64) (call $purse_balance (call $cargo)))

(func $pay (param $purse i32) (param $to i32) (param $motes i64)
  (call $require (i32.eqz (call $byte (local.get $to) (i32.const 0))) (i32.const 6))
  (call $pay_account (local.get $purse) (call $untagged (local.get $to)) (call $big (local.get $motes))))

(func $trade (param $in i32) (param $amount_in i64) (param $out i32) (param $amount_out i64) (param $to i32)
  (if (local.get $in)
    (then (call $draw_token (local.get $in) (call $caller) (local.get $amount_in)))
    (else (call $pay_purse (call $cargo) (call $named_uref (text "purse")) (call $big (local.get $amount_in)))))
  (if (local.get $out)
    (then (call $send_token (local.get $out) (local.get $to) (local.get $amount_out)))
    (else (call $pay (call $named_uref (text "purse")) (local.get $to) (local.get $amount_out)))))

;; Who gets the proceeds, while the deadline holds.
(func $to_in_time (result i32)
  (call $casper_get_blocktime (i32.const 16))
  (call $require (i64.le_u (i64.load (i32.const 16)) (i64.load offset=4 (call $arg (text "deadline")))) (i32.const 1))
  (call $arg (text "to")))

(func $sell (param $in i32) (param $out i32) (param $amount_in i64) (param $to i32)
  (local $net i64) (local $amount_out i64)
  (local.set $net (call $scale (local.get $amount_in) (i64.const 997) (i64.const 1000)))
  (local.set $amount_out
    (call $scale (local.get $net) (call $reserve (local.get $out))
      (i64.add (call $reserve (local.get $in)) (local.get $net))))
  (call $require (i64.ge_u (local.get $amount_out) (call $number_arg (text "amount_out_min"))) (i32.const 2))
  (call $trade (local.get $in) (local.get $amount_in) (local.get $out) (local.get $amount_out) (local.get $to)))

(func $buy (param $in i32) (param $out i32) (param $most i64) (param $to i32)
  (local $amount_out i64) (local $held i64) (local $net i64) (local $amount_in i64)
  (local.set $amount_out (call $number_arg (text "amount_out")))
  (call $require (i64.lt_u (local.get $amount_out) (local.tee $held (call $reserve (local.get $out)))) (i32.const 4))
  (local.set $net
    (call $scale (local.get $amount_out) (call $reserve (local.get $in))
      (i64.sub (local.get $held) (local.get $amount_out))))
  ;; Both roundings go to the pool.
  (local.set $amount_in
    (i64.add (call $scale (i64.add (local.get $net) (i64.const 1)) (i64.const 1000) (i64.const 997)) (i64.const 1)))
  (call $require (i64.le_u (local.get $amount_in) (local.get $most)) (i32.const 3))
  (call $trade (local.get $in) (local.get $amount_in) (local.get $out) (local.get $amount_out) (local.get $to)))

;; In no known shape, for the samples of a call that Plainsign cannot put into words.
(func (export "swap")
  (call $sell (call $first) (call $last) (call $number_arg (text "amount_in")) (call $caller)))

(func (export "swap_exact_tokens_for_tokens")
  (call $sell (call $first) (call $last) (call $number_arg (text "amount_in")) (call $to_in_time)))

(func (export "swap_exact_tokens_for_cspr")
  (call $sell (call $first) (i32.const 0) (call $number_arg (text "amount_in")) (call $to_in_time)))

(func (export "swap_exact_cspr_for_tokens")
  (call $sell (i32.const 0) (call $last) (call $attached) (call $to_in_time)))

(func (export "swap_tokens_for_exact_tokens")
  (call $buy (call $first) (call $last) (call $number_arg (text "amount_in_max")) (call $to_in_time)))

(func (export "swap_tokens_for_exact_cspr")
  (call $buy (call $first) (i32.const 0) (call $number_arg (text "amount_in_max")) (call $to_in_time)))

(func (export "swap_cspr_for_exact_tokens")
  (call $buy (i32.const 0) (call $last) (call $attached) (call $to_in_time))
  (if (i64.ne (call $attached) (i64.const 0))
    (then (call $pay (call $cargo) (call $caller) (call $attached)))))
