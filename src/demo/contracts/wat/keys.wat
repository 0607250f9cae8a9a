;; Gives each listed key its weight, and then sets the thresholds. It runs as the account that calls it.

(func $threshold (param $action i32) (param $name i32)
  (call $check (call $casper_set_action_threshold (local.get $action) (call $byte (call $arg (local.get $name)) (i32.const 0)))))

(func (export "set_associated_keys")
  (local $keys i32) (local $weights i32) (local $account i32) (local $weight i32)
  (local.set $keys (call $from (call $arg (text "keys")) (i32.const 4)))
  (local.set $weights (call $from (call $arg (text "weights")) (i32.const 4)))
  (loop $next
    (if (call $size (local.get $weights))
      (then
        (local.set $account (call $slice (local.get $keys) (i32.const 1) (i32.const 32)))
        (local.set $weight (call $byte (local.get $weights) (i32.const 0)))
        (if (call $casper_add_associated_key (span $account) (local.get $weight))
          (then (call $check (call $casper_update_associated_key (span $account) (local.get $weight)))))
        (local.set $keys (call $from (local.get $keys) (i32.const 33)))
        (local.set $weights (call $from (local.get $weights) (i32.const 1)))
        (br $next))))
  (call $threshold (i32.const 1) (text "key_management_threshold"))
  (call $threshold (i32.const 0) (text "deployment_threshold")))
