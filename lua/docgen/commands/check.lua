---@type docgen.Command
return {
  run = function(call)
    local _, summary = require("docgen.diagnostics").check(call)
    require("docgen.message").show(summary)
  end,
}
