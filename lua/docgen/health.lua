--- `:checkhealth docgen`.
local message = require("docgen.message")

local M = {}

---@return boolean
local function check_java()
  local java = require("docgen.host.java")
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

--- Returns the buffer that `:checkhealth` was run from; its report has become the current one.
---@return integer
local function user_buffer()
  local current, alternate = vim.api.nvim_get_current_buf(), vim.fn.bufnr("#")
  local is_report = vim.bo.filetype == "checkhealth" or vim.api.nvim_buf_get_name(current):match("^health://")
  return is_report and alternate > 0 and alternate or current
end

local function check_options()
  local buf = user_buffer()
  local name = vim.api.nvim_buf_get_name(buf)
  vim.health.start("docgen: options for " .. (name ~= "" and vim.fn.fnamemodify(name, ":~:.") or "[No Name]"))
  local layers = require("docgen.config").applying(buf)
  vim.health.info(#layers == 0 and "only the defaults apply" or "over the defaults, from weakest to strongest:")
  for _, layer in ipairs(layers) do
    if layer.fault then
      vim.health.error(layer.fault)
    else
      local keys = table.concat(vim.fn.sort(vim.tbl_keys(layer.options)), ", ")
      vim.health.ok(layer.origin .. (keys ~= "" and ": " .. keys or ""))
    end
  end
  local loaded, fault = pcall(
    require("docgen.editing.engine").for_edit,
    { snippet = "" },
    require("docgen.config").get(buf).snippet_engine or "nvim"
  )
  if not loaded then
    vim.health.error(message.text_of(fault))
  end
end

function M.check()
  check_options()
  vim.health.start("docgen: host")
  local java, jar = check_java(), check_jar()
  if java and jar then
    check_host()
  end
  vim.health.info("log: " .. require("docgen.paths").log())
end

return M
