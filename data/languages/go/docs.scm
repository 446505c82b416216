; A package's comment stands right above its clause.
(package_clause
  (package_identifier) @file.name) @file.definition

; A function, or a method. The rules read the signature.
[
  (function_declaration
    name: (_) @function.name
    body: (_)? @function.body)
  (method_declaration
    name: (_) @function.name
    body: (_)? @function.body)
] @function.definition

; A method of an interface.
(method_elem
  name: (_) @function.name) @function.definition

; What a function literal declares is local.
(func_literal) @scope

; One type, or a group of them in parentheses. The rules make a struct a class.
(type_declaration) @type.definition

; A type in such a group.
(type_declaration
  "("
  [
    (type_spec)
    (type_alias)
  ] @type.definition)

; One constant or variable, or a group of them.
[
  (const_declaration)
  (var_declaration)
] @variable.definition

; A constant in a group.
(const_declaration
  "("
  (const_spec) @variable.definition)

; A variable in a group.
(var_spec_list
  (var_spec) @variable.definition)

; A field of a struct. An embedded one has no name, and needs no comment.
(field_declaration
  .
  name: (_) @member.name
  type: (_) @member.type) @member.definition

; Each name of `x, y int` is an attribute.
(field_declaration
  name: (_) @attributes.name @attributes.definition
  type: (_) @attributes.type)
