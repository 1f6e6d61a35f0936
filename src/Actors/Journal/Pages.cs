namespace DistSim.Journal;

/// <summary>
/// Reads a long result by short statements. None is open while the caller works, so no time limit of a server runs
/// out, and no connection or lock is held.
/// </summary>
internal static class Pages
{
    /// <param name="size">The rows in a full page. A shorter page is the last.</param>
    /// <param name="after">Queries the page after a row, or given null the first.</param>
    public static IEnumerable<T> Read<T>(int size, Func<T?, IEnumerable<T>> after)
        where T : class
    {
        List<T> page = [];
        do
        {
            page = [.. after(page.LastOrDefault())];
            foreach (var row in page)
            {
                yield return row;
            }
        }
        while (page.Count == size);
    }

    /// <summary>Groups rows by their sizes. A row of more than <paramref name="mostBytes"/> is alone.</summary>
    public static IEnumerable<List<T>> Cut<T>(IEnumerable<T> rows, Func<T, long> bytes, long mostBytes, int mostRows)
    {
        var (page, total) = (new List<T>(), 0L);
        foreach (var row in rows)
        {
            if (page.Count == mostRows || (page.Count > 0 && total + bytes(row) > mostBytes))
            {
                yield return page;
                (page, total) = ([], 0);
            }

            page.Add(row);
            total += bytes(row);
        }

        if (page.Count > 0)
        {
            yield return page;
        }
    }
}
