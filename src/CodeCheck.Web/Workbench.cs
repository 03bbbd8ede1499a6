namespace CodeCheck.Web;

/// <summary>What all the pages of one running workbench share.</summary>
internal sealed class Workbench : IDisposable
{
    public Workbench(WorkbenchOptions options)
    {
        Options = options;
        Auditor = new Auditor([.. options.RuleFolders]);
        Audits = new AuditCache(Auditor);
        Workspace = new Workspace(options.Workspace, Auditor.Library.Schema);
        Uploads = new PendingUploads(Workspace.Folder, options.Limits);
    }

    public WorkbenchOptions Options { get; }

    public Auditor Auditor { get; }

    public AuditCache Audits { get; }

    public Workspace Workspace { get; }

    public PendingUploads Uploads { get; }

    public void Dispose() => Uploads.Dispose();
}
