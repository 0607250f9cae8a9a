;; The ways in which the token standards spell a dictionary's keys.

(func $hex (param $bytes i32) (result i32)
  (local $text i32) (local $index i32)
  (local.set $text (call $new (i32.const 0)))
  (loop $next
    (call $push (local.get $text)
      (call $byte (text "0123456789abcdef")
        (i32.and (i32.const 15)
          (i32.shr_u (call $byte (local.get $bytes) (i32.shr_u (local.get $index) (i32.const 1)))
            (select (i32.const 0) (i32.const 4) (i32.and (local.get $index) (i32.const 1)))))))
    (br_if $next
      (i32.lt_u (local.tee $index (i32.add (local.get $index) (i32.const 1)))
        (i32.shl (call $size (local.get $bytes)) (i32.const 1)))))
  (local.get $text))

(func $base64 (param $bytes i32) (result i32)
  (local $padded i32) (local $text i32) (local $bit i32) (local $index i32)
  (local.set $padded (call $join (local.get $bytes) (text "\00")))
  (local.set $text (call $new (i32.const 0)))
  (loop $next
    (local.set $index (i32.shr_u (local.get $bit) (i32.const 3)))
    (call $push (local.get $text)
      (call $byte (text "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
        (i32.and (i32.const 63)
          (i32.shr_u
            (i32.or (i32.shl (call $byte (local.get $padded) (local.get $index)) (i32.const 8))
              (call $byte (local.get $padded) (i32.add (local.get $index) (i32.const 1))))
            (i32.sub (i32.const 10) (i32.and (local.get $bit) (i32.const 7)))))))
    (br_if $next
      (i32.lt_u (local.tee $bit (i32.add (local.get $bit) (i32.const 6)))
        (i32.shl (call $size (local.get $bytes)) (i32.const 3)))))
  (loop $pad
    (if (i32.and (call $size (local.get $text)) (i32.const 3))
      (then (call $push (local.get $text) (i32.const 0x3d)) (br $pad))))
  (local.get $text))

(func $decimal (param $value i64) (result i32)
  (call $join
    (if (result i32) (i64.lt_u (local.get $value) (i64.const 10))
      (then (text ""))
      (else (call $decimal (i64.div_u (local.get $value) (i64.const 10)))))
    (call $slice (text "0123456789") (i32.wrap_i64 (i64.rem_u (local.get $value) (i64.const 10))) (i32.const 1))))

;; The BLAKE2b-256 of two values, in hex.
(func $pair_key (param $first i32) (param $second i32) (result i32)
  (local $both i32) (local $hash i32)
  (local.set $both (call $join (local.get $first) (local.get $second)))
  (local.set $hash (call $new (i32.const 32)))
  (call $check (call $casper_blake2b (span $both) (span $hash)))
  (call $hex (local.get $hash)))
