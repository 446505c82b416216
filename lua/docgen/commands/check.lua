---@type docgen.Command
return {
  run = function(call)
    local _, summary = require("docgen.editing.diagnostics").check(call)
    require("docgen.message").show(summary)
  end,
}
