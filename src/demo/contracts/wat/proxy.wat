;; Session code that calls a package with CSPR attached. It takes the arguments that Odra's proxy takes.

(func (export "call")
  (local $args i32) (local $motes i32)
  (local.set $args (call $from (call $arg (text "args")) (i32.const 4)))
  (local.set $motes (call $arg (text "attached_value")))
  (if (call $byte (local.get $motes) (i32.const 0))
    (then (local.set $args (call $with_cargo (local.get $args) (local.get $motes)))))
  (drop
    (call $call (call $arg (text "package_hash")) (call $from (call $arg (text "entry_point")) (i32.const 4))
      (local.get $args))))
