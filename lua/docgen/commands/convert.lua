---@type docgen.Command
return {
  words = 1,
  complete = function()
    return require("docgen.command").styles()
  end,
  run = function(call, words)
    call.style = words[1] or call.style
    require("docgen.editing.rewrite").run("convert", call)
  end,
}
