---@type docgen.Command
return {
  run = function()
    local host = require("docgen.host")
    host.stop()
    require("docgen.message").show(("restarted the host (pid %d)"):format(host.start().pid))
  end,
}
