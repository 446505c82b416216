---@type docgen.Command
return {
  run = function(call)
    require("docgen.request").edit("update", call)
  end,
}
