; `def name` and `def self.name`. The rules read the parameters.
[
  (method)
  (singleton_method)
] @function.definition

(lambda) @scope

[
  (class)
  (module)
] @class.definition

; The rules keep all but constants out of ranges, and make `Struct.new` a class.
(assignment
  left: [
    (constant)
    (scope_resolution)
    (identifier)
    (instance_variable)
    (class_variable)
    (global_variable)
  ] @variable.name
  right: (_) @variable.value) @variable.definition

; `@size = 0`
(assignment
  left: (instance_variable) @attributes.name
  right: (_) @attributes.value
  (#set! attributes.instance "true")) @attributes.definition

; `attr_reader :size, :name`. Only a call has a `method`, and naming it takes long to compile.
(_
  method: (identifier) @variable.accessor
  arguments: (argument_list
    (simple_symbol) @variable.name @attributes.name @attributes.definition)
  (#match? @variable.accessor "^[cm]?attr(_reader|_writer|_accessor)?$")) @variable.definition

; `define_method(:name) do |size| ... end`
(_
  method: (identifier) @_method
  (#any-of? @_method "define_method" "define_singleton_method")) @function.definition

; A word that sets the visibility of the methods after it.
((identifier) @visibility.definition
  (#any-of? @visibility.definition "private" "protected" "public"))

(return) @returns.definition

(yield) @yields.definition

; A pattern for the call itself would take long to compile.
((identifier) @raises.definition @thrown.definition
  (#any-of? @raises.definition "raise" "fail"))

; The rules find what each one guards.
[
  (rescue)
  (rescue_modifier)
] @catches.definition
