---@type docgen.Command
return {
  switches = { "reflow" },
  complete = function()
    return { "reflow" }
  end,
  run = function(call)
    require("docgen.editing.rewrite").run("format", call)
  end,
}
