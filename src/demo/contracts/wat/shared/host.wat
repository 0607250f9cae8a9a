;; Arguments, storage and calls. A type is given by its tags: Bool is "\00", U8 "\03", U64 "\05", U256 "\07",
;; String "\0a", Key "\0b", URef "\0c", Option "\0d" and List "\0e".
;; The host writes sizes at address 0, and counts at address 8.

(func $check (param $status i32)
  (if (local.get $status) (then (call $casper_revert (local.get $status)))))

(func $require (param $holds i32) (param $user_error i32)
  (if (i32.eqz (local.get $holds)) (then (call $casper_revert (i32.add (i32.const 65536) (local.get $user_error))))))

(func $arg (param $name i32) (result i32)
  (local $bytes i32)
  (call $check (call $casper_get_named_arg_size (span $name) (i32.const 0)))
  (local.set $bytes (call $new (i32.load (i32.const 0))))
  (call $check (call $casper_get_named_arg (span $name) (span $bytes)))
  (local.get $bytes))

(func $number_arg (param $name i32) (result i64) (call $number (call $arg (local.get $name))))

;; What a host function has left in its buffer.
(func $result (param $status i32) (result i32)
  (local $bytes i32)
  (call $check (local.get $status))
  (local.set $bytes (call $new (i32.load (i32.const 0))))
  (if (call $size (local.get $bytes))
    (then (call $check (call $casper_read_host_buffer (span $bytes) (i32.const 0)))))
  (local.get $bytes))

(func $typed (param $bytes i32) (param $type i32) (result i32)
  (call $join (call $with_length (local.get $bytes)) (local.get $type)))

(func $return (param $bytes i32) (param $type i32)
  (local.set $bytes (call $typed (local.get $bytes) (local.get $type)))
  (call $casper_ret (span $bytes)))

;; Each named key here is a URef: a tag, an address and its rights.
(func $named_key (param $name i32) (result i32)
  (local $key i32)
  (local.set $name (call $with_length (local.get $name)))
  (local.set $key (call $new (i32.const 34)))
  (call $check (call $casper_get_key (span $name) (span $key) (i32.const 0)))
  (local.get $key))

(func $named_uref (param $name i32) (result i32) (call $from (call $named_key (local.get $name)) (i32.const 1)))

(func $read (param $name i32) (result i32)
  (local.set $name (call $named_key (local.get $name)))
  (call $result (call $casper_read_value (span $name) (i32.const 0))))

(func $write (param $name i32) (param $bytes i32) (param $type i32)
  (local.set $name (call $named_key (local.get $name)))
  (local.set $bytes (call $typed (local.get $bytes) (local.get $type)))
  (call $casper_write (span $name) (span $bytes)))

;; An absent item reads as one zero byte, which is also 0, false and None.
(func $get (param $dictionary i32) (param $key i32) (result i32)
  (local $status i32)
  (local.set $dictionary (call $named_uref (local.get $dictionary)))
  (local.set $status (call $casper_dictionary_get (span $dictionary) (span $key) (i32.const 0)))
  (if (i32.eq (local.get $status) (i32.const 6)) (then (return (text "\00"))))
  (call $result (local.get $status)))

(func $put (param $dictionary i32) (param $key i32) (param $bytes i32) (param $type i32)
  (local.set $dictionary (call $named_uref (local.get $dictionary)))
  (local.set $bytes (call $typed (local.get $bytes) (local.get $type)))
  (call $check (call $casper_dictionary_put (span $dictionary) (span $key) (span $bytes))))

;; The Key of whoever runs that many frames up: the account, or a contract's package. A contract's frame is 65 bytes.
(func $frame (param $up i32) (result i32)
  (local $stack i32)
  (local.set $stack (call $result (call $casper_load_call_stack (i32.const 8) (i32.const 0))))
  (if (i32.le_u (i32.load (i32.const 8)) (i32.add (local.get $up) (i32.const 1)))
    (then (return (call $slice (local.get $stack) (i32.const 4) (i32.const 33)))))
  (call $join (text "\01")
    (call $slice (local.get $stack)
      (i32.sub (call $size (local.get $stack)) (i32.add (i32.const 64) (i32.mul (local.get $up) (i32.const 65))))
      (i32.const 32))))

(func $self (result i32) (call $frame (i32.const 0)))
(func $caller (result i32) (call $frame (i32.const 1)))

(func $no_args (result i32) (text "\00\00\00\00"))

;; Serialised arguments, with one more.
(func $and (param $args i32) (param $name i32) (param $bytes i32) (param $type i32) (result i32)
  (local.set $args
    (call $join (local.get $args)
      (call $join (call $with_length (local.get $name)) (call $typed (local.get $bytes) (local.get $type)))))
  (i32.store offset=4 (local.get $args) (i32.add (i32.load offset=4 (local.get $args)) (i32.const 1)))
  (local.get $args))

;; Calls the newest version of the package with this hash.
(func $call (param $package i32) (param $entry_point i32) (param $args i32) (result i32)
  (local $newest i32)
  (local.set $newest (text "\00"))
  (local.set $entry_point (call $with_length (local.get $entry_point)))
  (call $result
    (call $casper_call_versioned_contract
      (span $package) (span $newest) (span $entry_point) (span $args) (i32.const 0))))

(func $untagged (param $key i32) (result i32) (call $from (local.get $key) (i32.const 1)))
