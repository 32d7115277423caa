using System.Runtime.InteropServices;
using OgGen.Text;

namespace OgGen.Data;

/// <summary>The failures of the native Parquet library, in a user's words.</summary>
internal static class ParquetLibrary
{
    public static InputException Missing(DllNotFoundException exception) => new(
        $"Parquet's library cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. It needs Windows, macOS or Linux with "
        + "glibc, on x64 or Arm64. Use CSV or gzipped CSV here.",
        exception);

    // The library writes "C++ type (message: 'text')".
    public static string Cause(Exception exception) =>
        Quoting.OneLine(exception.Message.Split("(message: '", 2)[^1].TrimEnd(')', '\'', '.'), 200);
}
