;; A name service with the calls of CSPR.name's resolvers. Anyone may set any name.

(func (export "set_resolution")
  (call $put (text "resolutions") (call $from (call $arg (text "full_domain")) (i32.const 4))
    (call $arg (text "address")) (text "\0d\0b"))
  (call $emit (text "ResolutionChanged") (call $join (call $arg (text "full_domain")) (call $arg (text "address")))))

(func (export "set_primary_name")
  (call $put (text "primary_names") (call $base64 (call $caller)) (call $arg (text "primary_name")) (text "\0a"))
  (call $emit (text "PrimaryNameChanged") (call $join (call $caller) (call $arg (text "primary_name")))))
