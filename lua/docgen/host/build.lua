--- Builds the jar with Maven, in the background.
local message = require("docgen.message")
local paths = require("docgen.paths")

local M = {}

local SOURCES = { "data", "host/src/main/java" }
local LOCK = paths.root .. "/host/target/building"

local running = false
local renewed = false

---@return boolean
function M.is_running()
  return running
end

--- Keeps several Neovims from building at once. The lock of one that has ended is taken over.
---@return boolean
local function take_lock()
  vim.fn.mkdir(vim.fs.dirname(LOCK), "p")
  local holder = tonumber(paths.read(LOCK) or "")
  if holder and vim.uv.kill(holder, 0) ~= 0 then
    vim.uv.fs_unlink(LOCK)
  end
  local file = vim.uv.fs_open(LOCK, "wx", tonumber("644", 8))
  if file then
    vim.uv.fs_write(file, tostring(vim.fn.getpid()))
    vim.uv.fs_close(file)
  end
  return file ~= nil
end

---@param result vim.SystemCompleted
local function finished(result)
  running = false
  vim.uv.fs_unlink(LOCK)
  if result.code ~= 0 then
    require("docgen.host.log").append(vim.split((result.stdout or "") .. (result.stderr or ""), "\n"))
    return message.show("the build failed; :Codedocs log has Maven's output", vim.log.levels.ERROR)
  end
  message.show("the build is done; :Codedocs is ready")
  if package.loaded["docgen.live"] then
    require("docgen.live").resume()
  end
end

--- Starts the build unless one runs, and returns what to tell the user.
---@return string
function M.start()
  if not vim.uv.fs_stat(paths.root .. "/pom.xml") then
    message.refuse("this copy has no sources to build docgen.jar from; unpack the release archive again")
  elseif not paths.program("mvn") then
    message.refuse("building docgen.jar needs Maven; install it and run :Codedocs build, or use a release archive")
  elseif vim.fn.filewritable(paths.root) ~= 2 then
    message.refuse(
      ("cannot build docgen.jar, since %s is read-only; build it elsewhere and set host.jar"):format(paths.root)
    )
  elseif running or not take_lock() then
    return "the build is still running; try again when it is done"
  end
  local command = { paths.program("mvn"), "-q", "-B", "-Dmaven.test.skip", "package" }
  local locale = { LC_ALL = require("docgen.host.java").environment().LC_ALL }
  vim.system(command, { cwd = paths.root, text = true, env = locale }, vim.schedule_wrap(finished))
  running = true
  return "building it in the background; try again when it is done"
end

--- Returns the sources that are newer than the jar, relative to the plugin's folder.
---@return string[]
local function newer_sources()
  local built, found = vim.uv.fs_stat(paths.jar()), {}
  for _, folder in ipairs(built and SOURCES or {}) do
    for name, type in vim.fs.dir(paths.root .. "/" .. folder, { depth = math.huge }) do
      local path = folder .. "/" .. name
      if
        type == "file"
        and name:match("%.[js]%a+$")
        and vim.uv.fs_stat(paths.root .. "/" .. path).mtime.sec > built.mtime.sec
      then
        found[#found + 1] = path
      end
    end
  end
  return found
end

--- Rebuilds the checkout's jar, once, if the plugin was updated since it was built.
function M.renew_if_stale()
  local own = vim.startswith(paths.jar(), paths.root .. "/host/target/docgen") and require("docgen.host").current()
  local suspects = own and not renewed and newer_sources() or {}
  if #suspects > 0 then
    require("docgen.rpc").post({ action = "freshness", root = paths.root, suspects = suspects }, nil, function(reply)
      if reply.stale and not renewed then
        renewed = true
        local ok, said = pcall(M.start)
        local rest = ok and "rebuilding it in the background" or message.text_of(said)
        message.show("docgen.jar is older than the plugin: " .. rest, vim.log.levels.WARN)
      end
    end)
  end
end

return M
