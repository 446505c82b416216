---@type docgen.Command
return {
  run = function(call)
    require("docgen.request").edit("generate", call)
  end,
}
