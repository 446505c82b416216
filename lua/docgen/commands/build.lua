---@type docgen.Command
return {
  run = function()
    require("docgen.message").show(require("docgen.host.build").start())
  end,
}
