;; Bytes are passed as one pointer: to a u32 length and then the content, which is how Casper serialises a String.
;; Nothing is freed, since each call gets a fresh memory.

(memory (export "memory") 1)
(global $free (mut i32) (i32.const 4096))

(func $new (param $size i32) (result i32)
  (i32.store (global.get $free) (local.get $size))
  (global.get $free)
  (global.set $free (i32.add (global.get $free) (i32.add (local.get $size) (i32.const 4)))))

(func $size (param $bytes i32) (result i32) (i32.load (local.get $bytes)))
(func $start (param $bytes i32) (result i32) (i32.add (local.get $bytes) (i32.const 4)))

(func $byte (param $bytes i32) (param $index i32) (result i32)
  (i32.load8_u offset=4 (i32.add (local.get $bytes) (local.get $index))))

;; Adds a byte to the newest bytes.
(func $push (param $bytes i32) (param $byte i32)
  (i32.store8 (global.get $free) (local.get $byte))
  (global.set $free (i32.add (global.get $free) (i32.const 1)))
  (i32.store (local.get $bytes) (i32.add (call $size (local.get $bytes)) (i32.const 1))))

;; Adds a range of other bytes to the newest.
(func $append (param $bytes i32) (param $other i32) (param $from i32) (param $to i32) (result i32)
  (loop $next
    (if (i32.lt_s (local.get $from) (local.get $to))
      (then
        (call $push (local.get $bytes) (call $byte (local.get $other) (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (br $next))))
  (local.get $bytes))

(func $slice (param $bytes i32) (param $from i32) (param $count i32) (result i32)
  (call $append (call $new (i32.const 0))
    (local.get $bytes) (local.get $from) (i32.add (local.get $from) (local.get $count))))

(func $from (param $bytes i32) (param $index i32) (result i32)
  (call $append (call $new (i32.const 0)) (local.get $bytes) (local.get $index) (call $size (local.get $bytes))))

(func $join (param $first i32) (param $second i32) (result i32)
  (call $append (call $from (local.get $first) (i32.const 0))
    (local.get $second) (i32.const 0) (call $size (local.get $second))))

(func $with_length (param $bytes i32) (result i32) (call $from (local.get $bytes) (i32.const -4)))

(func $equal (param $one i32) (param $other i32) (result i32)
  (local $index i32)
  ;; From the length on.
  (local.set $index (i32.const -4))
  (loop $next
    (if (i32.ne (call $byte (local.get $one) (local.get $index)) (call $byte (local.get $other) (local.get $index)))
      (then (return (i32.const 0))))
    (br_if $next
      (i32.lt_s (local.tee $index (i32.add (local.get $index) (i32.const 1))) (call $size (local.get $one)))))
  (i32.const 1))

;; A U256 or U512 as an i64, which holds every sample balance. A larger one reads as the largest.
(func $number (param $bytes i32) (result i64)
  (local $index i32) (local $value i64)
  (if (i32.gt_u (local.tee $index (call $byte (local.get $bytes) (i32.const 0))) (i32.const 8))
    (then (return (i64.const -1))))
  (loop $next
    (if (local.get $index)
      (then
        (local.set $value
          (i64.or (i64.shl (local.get $value) (i64.const 8))
            (i64.extend_i32_u (call $byte (local.get $bytes) (local.get $index)))))
        (local.set $index (i32.sub (local.get $index) (i32.const 1)))
        (br $next))))
  (local.get $value))

;; The reverse: a count, then as few little-endian bytes as hold the number.
(func $big (param $value i64) (result i32)
  (local $bytes i32)
  (local.set $bytes (call $new (i32.const 1)))
  (loop $next
    (if (i64.ne (local.get $value) (i64.const 0))
      (then
        (call $push (local.get $bytes) (i32.wrap_i64 (local.get $value)))
        (local.set $value (i64.shr_u (local.get $value) (i64.const 8)))
        (br $next))))
  (i32.store8 offset=4 (local.get $bytes) (i32.sub (call $size (local.get $bytes)) (i32.const 1)))
  (local.get $bytes))
