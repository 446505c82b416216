--- `:Codedocs edit` makes the fields of a comment tab stops again.
---@type docgen.Command
return {
  run = function(call)
    local modified = vim.bo.modified
    call.range = nil
    require("docgen.typing.changes").apply(require("docgen.request").run("reparse", call).edits)
    -- A snippet engine only knows stops in text that it wrote, so the same text was written again.
    vim.bo.modified = modified
  end,
}
