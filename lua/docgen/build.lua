--- Builds the jar with Maven, in the background.
local message = require("docgen.message")
local paths = require("docgen.paths")

local M = {}

local running = false

---@return boolean
function M.is_running()
  return running
end

---@param result vim.SystemCompleted
local function finished(result)
  running = false
  if result.code ~= 0 then
    require("docgen.log").append(vim.split((result.stdout or "") .. (result.stderr or ""), "\n"))
    return message.show("the build failed; :Codedocs log has Maven's output", vim.log.levels.ERROR)
  end
  require("docgen.host").stop()
  message.show("the build is done; :Codedocs is ready")
end

--- Starts the build unless it runs, and returns what to tell the user.
---@return string
function M.start()
  if running then
    return "the build is still running; try again when it is done"
  end
  if vim.fn.executable("mvn") == 0 then
    message.refuse("building docgen.jar needs Maven; install it and run :Codedocs build, or use a release archive")
  end
  if vim.fn.filewritable(paths.root) ~= 2 then
    message.refuse(
      ("cannot build docgen.jar, since %s is read-only; build it elsewhere and set host.jar"):format(paths.root)
    )
  end
  local command = { vim.fn.exepath("mvn"), "-q", "-B", "-Dmaven.test.skip", "package" }
  vim.system(command, { cwd = paths.root, text = true }, vim.schedule_wrap(finished))
  running = true
  return "building it in the background; try again when it is done"
end

return M
