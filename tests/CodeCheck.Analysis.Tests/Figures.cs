namespace CodeCheck.Analysis.Tests;

internal static class Figures
{
    public const double G = 9.80665;

    public static Six Push(double x, double y, double z) => new(new(x, y, z), default);

    public static Six Twist(double x, double y, double z) => new(default, new(x, y, z));

    /// <param name="share">Of the expected value; or absolute, where that is zero.</param>
    public static void Near(double expected, double actual, double share = 1e-8) =>
        Assert.True(Math.Abs(actual - expected) <= share * (expected == 0 ? 1 : Math.Abs(expected)), $"Expected {expected}, found {actual}.");

    public static double At(
        this ResultSet set, string id, Component component, double station = double.NaN, string? location = null, string? label = null) =>
        set[set.Rows.First(row => (set.ItemOf(row).Name.Id is "" ? set.ItemOf(row).Name.Storey ?? "" : set.ItemOf(row).Name.Id) == id
            && (location is null || set.ItemOf(row).Location == location)
            && (label is null || set.CaseOf(row).Label == label)
            && (double.IsNaN(station) || Math.Abs(set[row, Station] - station) < 1e-9)), component];

    public static double Moved(this Response response, Joint joint, Component component, string? label = null) =>
        response.JointDisplacements([joint]).At(joint.Name.Id, component, label: label);

    public static double Force(this Response response, FrameMember frame, double station, Component component) =>
        response.FrameForces(one => one == frame ? [station] : [])[0, component];

    public static double Reaction(this Response response, Joint joint, Component component) =>
        response.JointReactions().At(joint.Name.Id, component);
}
