; With this grammar, each pattern that names a child takes tens of milliseconds to compile. So these
; name none, and the rules read the children.

; Functions of every form.
[
  (function_declaration)
  (protocol_function_declaration)
  (init_declaration)
  (deinit_declaration)
  (subscript_declaration)
] @function.definition

; A class, a struct, an actor, an enum or an extension.
(class_declaration) @class.definition

; Other types.
[
  (protocol_declaration)
  (typealias_declaration)
  (associatedtype_declaration)
] @type.definition

; A property is a declaration, and an attribute of its type.
(property_declaration) @variable.definition @attributes.definition

; What a protocol or an enum lists.
[
  (protocol_property_declaration)
  (enum_entry)
] @variable.definition

; What closures and accessors declare is local.
[
  (lambda_literal)
  (computed_property)
  (willset_didset_block)
] @scope
