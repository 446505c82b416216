---@type docgen.Command
return {
  run = function()
    require("docgen.message").show(require("docgen.build").start())
  end,
}
