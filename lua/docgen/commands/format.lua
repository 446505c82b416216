---@type docgen.Command
return {
  run = function(call)
    call.width, call.tabstop = vim.bo.textwidth, vim.bo.tabstop
    require("docgen.request").edit("format", call)
  end,
}
