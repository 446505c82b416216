--- `:checkhealth docgen`.
local message = require("docgen.message")

local M = {}

---@return boolean
local function check_java()
  local java = require("docgen.java")
  local found, command = pcall(java.find)
  local fault = not found and message.text_of(command) or java.too_old(command)
  if fault then
    vim.health.error(fault)
  else
    vim.health.ok(("Java %s at %s"):format(java.version(command) or "of unknown version", command))
  end
  return not fault
end

---@return boolean
local function check_jar()
  local jar = require("docgen.paths").jar()
  local present = vim.uv.fs_stat(jar) ~= nil
  if present then
    vim.health.ok("jar at " .. jar)
  else
    vim.health.error("there is no jar at " .. jar, "Run :Codedocs build, which needs a JDK and Maven.")
  end
  return present
end

local function check_host()
  local ok, reply = pcall(require("docgen.rpc").call, { action = "health" })
  if not ok then
    return vim.health.error(message.text_of(reply))
  end
  vim.health.ok(("the host answers (pid %d, Java %s)"):format(require("docgen.host").current().pid, reply.value.java))
  vim.health.ok("grammars: " .. table.concat(reply.value.grammars, ", "))
  for _, fault in ipairs(reply.value.faults) do
    vim.health.error(fault)
  end
end

function M.check()
  vim.health.start("docgen: host")
  local java, jar = check_java(), check_jar()
  if java and jar then
    check_host()
  end
  vim.health.info("log: " .. require("docgen.paths").log())
end

return M
