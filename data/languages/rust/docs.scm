; The rules look for the file's inner comment, which attributes may precede.
(source_file) @file.definition

; A function or a method. The rules read the parameters.
(function_item
  name: (_) @function.name
  return_type: (_)? @function.return_type
  body: (_) @function.body) @function.definition

; A required method of a trait, or a foreign function.
(function_signature_item
  name: (_) @function.name
  return_type: (_)? @function.return_type) @function.definition

; What happens in a closure does not happen in the function around it.
(closure_expression) @scope

; Types that have fields.
[
  (struct_item
    name: (_) @class.name)
  (union_item
    name: (_) @class.name)
] @class.definition

; An `impl` block owns its methods, but seldom has a comment of its own.
(impl_item
  type: (_) @class.name
  (#set! class.local "true")) @class.definition

; Other types, modules and macros.
[
  (enum_item
    name: (_) @type.name)
  (trait_item
    name: (_) @type.name)
  (type_item
    name: (_) @type.name)
  (associated_type
    name: (_) @type.name)
  (mod_item
    name: (_) @type.name)
  (macro_definition
    name: (_) @type.name)
] @type.definition

; Constants and statics.
[
  (const_item
    name: (_) @variable.name
    type: (_) @variable.type)
  (static_item
    name: (_) @variable.name
    type: (_) @variable.type)
] @variable.definition

; A field is a declaration, and an attribute of its struct.
(field_declaration
  name: (_) @member.name @attributes.name
  type: (_) @member.type @attributes.type) @member.definition @attributes.definition

; A variant of an enum.
(enum_variant
  name: (_) @member.name) @member.definition

; Macros that panic, as Clippy's `missing_panics_doc` counts them.
(macro_invocation
  macro: (_) @_macro
  (#match? @_macro "^(std::|core::)?(panic|assert|assert_eq|assert_ne)$")) @panics.definition

; Methods that do.
(call_expression
  function: (field_expression
    field: (_) @_method @panics.definition
    (#any-of? @_method "unwrap" "expect")))
