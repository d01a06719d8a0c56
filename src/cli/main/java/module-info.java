import org.jspecify.annotations.NullMarked;

/** The rainflow command. It exports nothing. */
@NullMarked
module dev.rainflow.cli {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires dev.rainflow.archive;
  requires dev.rainflow.io;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.dhatim.fastexcel;

  opens dev.rainflow.cli.command to
      info.picocli;
  opens dev.rainflow.cli.command.archive to
      info.picocli;
  opens dev.rainflow.cli.option to
      info.picocli;
}
