--- Shows the host's findings through `vim.diagnostic`.
local M = {}

local namespace = vim.api.nvim_create_namespace("docgen")

--- Checks a range, or the whole buffer. Findings that earlier checks made elsewhere stay.
---@param call docgen.Call
---@return vim.Diagnostic[] diagnostics
---@return string summary
function M.check(call)
  local reply, buf = require("docgen.request").run("check", call)
  local found = vim.tbl_map(function(finding)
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
  local rows = {}
  for _, diagnostic in ipairs(found) do
    rows[diagnostic.lnum] = true
  end
  local elsewhere = vim.tbl_filter(function(old)
    return not rows[old.lnum] and (old.lnum + 1 < call.range[1] or old.lnum + 1 > call.range[2])
  end, call.range and vim.diagnostic.get(buf, { namespace = namespace }) or {})
  vim.diagnostic.set(namespace, buf, vim.list_extend(elsewhere, found))
  return found, reply.message
end

--- Checks a buffer again if it shows findings, which an edit may have settled.
---@param buf integer
function M.refresh(buf)
  if #vim.diagnostic.get(buf, { namespace = namespace }) > 0 then
    M.check({ buf = buf })
  end
end

return M
