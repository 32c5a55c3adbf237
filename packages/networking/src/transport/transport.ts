/** What a transport tells its owner. */
export interface TransportListener {
  /** A message arrived. */
  message(bytes: Uint8Array): void;
  /** The transport ended, from either side. Called once, after the last message. */
  closed(): void;
}

/** An ordered, two-way pipe of whole messages. */
export interface Transport {
  /** How many bytes are waiting to be sent. */
  getQueuedBytes(): number;
  /** Sets the listener. Call it in the same turn in which the transport is made. */
  listen(listener: TransportListener): void;
  /** Sends a message. After the end it is dropped. */
  send(bytes: Uint8Array): void;
  /** Ends it once what was sent has gone out. */
  close(): void;
}
