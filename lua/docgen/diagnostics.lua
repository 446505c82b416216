--- Shows the host's findings through `vim.diagnostic`.
local M = {}

local namespace = vim.api.nvim_create_namespace("docgen")

---@param call docgen.Call
---@return vim.Diagnostic[] diagnostics
---@return string summary
function M.check(call)
  local reply, buf = require("docgen.request").run("check", call)
  local diagnostics = vim.tbl_map(function(finding)
    return {
      bufnr = buf,
      lnum = finding.range[1],
      col = finding.range[2],
      end_lnum = finding.range[3],
      end_col = finding.range[4],
      severity = vim.diagnostic.severity[finding.severity:upper()] or vim.diagnostic.severity.WARN,
      message = finding.message,
      code = finding.rule,
      source = "docgen",
    }
  end, reply.findings)
  vim.diagnostic.set(namespace, buf, diagnostics)
  return diagnostics, reply.message
end

--- Checks a buffer again if it shows findings, which an edit may have settled.
---@param buf integer
function M.refresh(buf)
  if #vim.diagnostic.get(buf, { namespace = namespace }) > 0 then
    M.check({ buf = buf })
  end
end

return M
