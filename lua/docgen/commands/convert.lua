---@type docgen.Command
return {
  words = 1,
  complete = function()
    return require("docgen.command").styles()
  end,
  run = function(call, words)
    call.style = words[1] or call.style
    call.width, call.tabstop = vim.bo.textwidth, vim.bo.tabstop
    require("docgen.request").edit("convert", call)
  end,
}
