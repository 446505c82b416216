--- `:Codedocs edit` makes the fields of a comment tab stops again.
---@type docgen.Command
return {
  run = function(call)
    local modified = vim.bo.modified
    call.range = nil
    local edits = require("docgen.request").run_here("reparse", call).edits
    -- A snippet engine only knows stops in text that it wrote, so the same text is written again.
    edits[1].rewrites = true
    require("docgen.editing.changes").apply(edits)
    vim.bo.modified = modified
  end,
}
