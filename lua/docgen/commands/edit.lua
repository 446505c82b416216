--- `:Codedocs edit` makes the fields of a comment tab stops again.
---@type docgen.Command
return {
  run = function(call)
    call.range = nil
    require("docgen.typing.changes").apply(require("docgen.request").run_here("reparse", call).edits)
  end,
}
